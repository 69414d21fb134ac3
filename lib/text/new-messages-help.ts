/** What `%(default)s` or `%(choices)s` becomes in the help of an argument that has none. */
export const noValue = 'none';
