export { renderGroup, renderReviewJson } from "../report/render/review.ts";
export { createReviewer, type Reviewer } from "../review/groups.ts";
