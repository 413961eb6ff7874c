/** Takes Latin-1 text alone. */
const encode = (text: string): string => btoa(text);

const decode = (text: string): string => atob(text);

export = { encode, decode };
