/** What a worker and its primary tell each other. */
export type Message =
  | { type: 'listening'; address: string }
  | { type: 'failed'; reason: string }
  | { type: 'scrape' }
  | { type: 'scraped'; text: string | null };
