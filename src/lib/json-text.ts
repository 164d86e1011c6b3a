/** JSON that is already text, and is sent as it is. */
export class Json<Value> {
  constructor(readonly text: string) {}

  static of<Value>(value: Value): Json<Value> {
    return new Json(JSON.stringify(value));
  }

  static array<Item>(items: Json<Item>[]): Json<Item[]> {
    return new Json(`[${items.map(({ text }) => text).join(',')}]`);
  }

  static object<Fields>(fields: { [Name in keyof Fields]: Json<Fields[Name]> }): Json<Fields> {
    const members = Object.entries<Json<unknown>>(fields).map(
      ([name, { text }]) => `${JSON.stringify(name)}:${text}`,
    );
    return new Json(`{${members.join(',')}}`);
  }

  parse(): Value {
    return JSON.parse(this.text);
  }
}
