export const guard = (handler) => handler
