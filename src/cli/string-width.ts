/**
 * The bundle gives this to yargs in place of the string-width package, which takes a fifth of the time of --help
 * to measure emoji. The help has none.
 */
export default (text: string): number => text.length;
