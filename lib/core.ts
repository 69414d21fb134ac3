import { ArgumentParser } from './index.js';

/** The core's internals, as an add-on sees them. */
export const core = ArgumentParser.internals;
