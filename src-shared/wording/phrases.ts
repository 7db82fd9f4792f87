/** "a, b and c". */
export const listText = (items: string[]): string => new Intl.ListFormat('en-GB').format(items)

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
