/** The user's code throws. The message is the exception as Java prints it. */
export class Thrown extends Error {}
