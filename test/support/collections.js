export const mapOf = (fields) => new Map(Object.entries(fields));
export const setOf = (...members) => new Set(members);
