/** An operation as a tool for agents. `make generate` writes them from the contract's `x-mcp`. */
export interface Tool {
  operationId: string;
  /** What an agent is shown. */
  definition: {
    name: string;
    description: string;
    inputSchema: {
      type: 'object';
      properties: Record<string, JsonSchema>;
      required: string[];
      additionalProperties: false;
    };
    annotations: { readOnlyHint: boolean; destructiveHint: boolean; openWorldHint: false };
  };
  /** Where each argument goes in the request, and under which name. */
  places: Record<string, { in: 'path' | 'query' | 'header' | 'body'; name: string }>;
  /** Null if the operation has no body. */
  mediaType: string | null;
}

type Json = string | number | boolean | null | Json[] | JsonSchema;
export type JsonSchema = { [keyword: string]: Json };

/** So that a page of ordinary tasks fits a result whole. */
export const MAX_TOOL_PAGE = 50;
