export { placesToShow, renderGroup, renderReviewJson } from "../report/render/review.ts";
export { createReviewer, MAX_PLACES, type Reviewer } from "../review/groups.ts";
export { WILDCARD } from "../review/statement.ts";
