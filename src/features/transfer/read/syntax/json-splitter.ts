// Splits a JSON document of any size into the items of its long lists, by counting brackets. It leaves the parsing to
// the much faster JSON.parse.

const [QUOTE, BACKSLASH, COMMA, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] =
  Buffer.from('"\\,[]{}');

/** The path of a whole document. A list in it is `$.cards`, and one in each card is `$.cards.labels`. */
export const ROOT = '$';
/** The path of a document that is itself a list. */
export const ROOT_LIST = '$[]';

const KEY_AT_END = /(?<!\\)"([^"\\]{0,200})"\s*:\s*$/;
const KEY_SEARCH_LENGTH = 400;

/** An item of a list, or the whole document. Lists in it that were split up themselves are empty. */
interface Piece {
  path: string;
  text: string;
}

interface OpenList extends Piece {
  /** How many brackets are open between its items. */
  depth: number;
}

export class JsonSplitter {
  /** The innermost list that is being split up, and as much of its present item as has been read. */
  open: OpenList = { path: ROOT, text: '', depth: 0 };
  private readonly outer: OpenList[] = [];
  private depth = 0;
  private inString = false;
  private escaped = false;
  private endOfLastChunk = '';

  constructor(private readonly isSplit: (path: string) => boolean) {}

  /** Whether the text so far ends between documents. */
  get isComplete(): boolean {
    return this.outer.length === 0 && !/\S/.test(this.open.text);
  }

  /** Returns the pieces that this chunk completes. A list's items come before the piece that holds the list. */
  push(chunk: string): Piece[] {
    const pieces: Piece[] = [];
    let start = 0;
    const readTo = (end: number) => {
      this.open.text += chunk.slice(start, end);
      start = end;
    };
    const endItem = (end: number) => {
      readTo(end);
      if (/\S/.test(this.open.text)) pieces.push({ path: this.open.path, text: this.open.text });
      this.open.text = '';
    };

    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (this.escaped) this.escaped = false;
      else if (code === QUOTE) this.inString = !this.inString;
      else if (this.inString) this.escaped = code === BACKSLASH;
      else if (code === COMMA && this.depth === this.open.depth) {
        endItem(at);
        start = at + 1;
      } else if (code === OPEN_BRACE) this.depth++;
      else if (code === OPEN_BRACKET) {
        const path = this.pathOfList(chunk, at);
        this.depth++;
        if (path === undefined || !this.isSplit(path)) continue;
        readTo(at + 1);
        this.outer.push(this.open);
        this.open = { path, text: '', depth: this.depth };
      } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        if (--this.depth < this.open.depth) {
          endItem(at);
          this.open = this.outer.pop() ?? this.open;
        }
        if (this.depth === 0) endItem(at + 1);
      }
    }
    readTo(chunk.length);
    this.endOfLastChunk = this.textBefore(chunk, chunk.length);
    return pieces;
  }

  /** Enough of it to hold a key. */
  private textBefore(chunk: string, at: number): string {
    const text = at < KEY_SEARCH_LENGTH ? this.endOfLastChunk + chunk.slice(0, at) : chunk.slice(0, at);
    return text.slice(-KEY_SEARCH_LENGTH);
  }

  /** For a list that opens here. Undefined unless it is the document, or a member of the present item. */
  private pathOfList(chunk: string, at: number): string | undefined {
    if (this.depth === 0) return ROOT_LIST;
    if (this.depth !== this.open.depth + 1) return undefined;
    const key = KEY_AT_END.exec(this.textBefore(chunk, at))?.[1];
    return key === undefined ? undefined : `${this.open.path}.${key}`;
  }
}
