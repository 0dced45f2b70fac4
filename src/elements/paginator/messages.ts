export const english = {
  label: 'Pagination',
  summary: 'Showing {start}–{end} of {total}',
  empty: 'Nothing to show',
  first: 'First page',
  previous: 'Previous',
  next: 'Next',
  last: 'Last page',
  page: 'Page {page}',
  position: '{page} of {pageCount}',
  pageSize: 'Per page',
  jump: 'Go to page',
};

export type PaginatorMessage = keyof typeof english;
