/** The event that asks the page's own world about a mutation. It is cancelled if the action set that code off. */
export const CAUSE_QUERY = 'tabwire-caused';
