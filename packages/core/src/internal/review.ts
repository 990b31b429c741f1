export { amountOf, placesToShow, renderGroup, renderReviewJson } from "../report/render/review.ts";
export { createReviewer, type Reviewer } from "../review/groups.ts";
export { WILDCARD } from "../review/statement.ts";
