const BOUNDS = ['minLength', 'maxLength', 'pattern', 'maxProperties', 'additionalProperties'];

/** A copy of a contract, with standard keywords for what its extensions keep from generators. */
export function spelledOut(contract) {
  return JSON.parse(JSON.stringify(contract), (_key, node) => {
    // Release 1.1 states a list's default so.
    if (node?.['x-default']) return { ...node, default: node['x-default'] };
    if (!node?.['x-fits']) return node;
    const bounds = Object.entries(contract.components.schemas[node['x-fits']]);
    return { ...node, ...Object.fromEntries(bounds.filter(([keyword]) => BOUNDS.includes(keyword))) };
  });
}
