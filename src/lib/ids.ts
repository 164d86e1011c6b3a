/** Version 7: these ids sort by the time they were made, so new rows land at the end of an index. */
export { v7 as newId } from 'uuid';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The id in lower case, or undefined if the text is no UUID. */
export const parseUuid = (text: string) => (UUID.test(text) ? text.toLowerCase() : undefined);
