/** JSON that is already text, and is sent as it is. */
export class JsonText<Value> {
  constructor(readonly text: string) {}

  static of<Value>(value: Value): JsonText<Value> {
    return new JsonText(JSON.stringify(value));
  }

  static array<Item>(items: JsonText<Item>[]): JsonText<Item[]> {
    return new JsonText(`[${items.map(({ text }) => text).join(',')}]`);
  }

  static object<Fields>(fields: { [Name in keyof Fields]: JsonText<Fields[Name]> }): JsonText<Fields> {
    const members = Object.entries<JsonText<unknown>>(fields).map(
      ([name, { text }]) => `${JSON.stringify(name)}:${text}`,
    );
    return new JsonText(`{${members.join(',')}}`);
  }

  parse(): Value {
    return JSON.parse(this.text);
  }
}
