/** A failure that the person at the terminal can mend. It is printed as one line, without a stack. */
export class OperatorError extends Error {}
