import type { Host } from '../../host/host.js';
import { currentProcess } from '../../host/process.js';

/** The process, unless the host stands in for its exit, as in a test. */
export function ownedProcess(host: Host): NodeJS.Process | undefined {
  return host.exit ? undefined : currentProcess();
}
