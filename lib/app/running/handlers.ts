import { type ArgumentParser, DefinitionError } from '../../index.js';
import type { Command } from '../../seam/index.js';
import type { Handler, Step } from '../context.js';

/** What an application runs for each of its commands. */
export class Handlers {
  readonly before: Step[] = [];
  readonly after: Step[] = [];
  private readonly root: Command;
  /** By path, since a lazy command's own commands do not exist yet. The program's is empty. */
  private readonly byPath = new Map<string, Handler>();

  constructor(root: Command) {
    this.root = root;
  }

  set(target: ArgumentParser<unknown> | string, handler: Handler): void {
    if (typeof target === 'string') {
      this.checkPath(target);
      this.byPath.set(target, handler);
      return;
    }
    const { command } = (target as Partial<ArgumentParser> | undefined) ?? {};
    if (!command?.lineage.includes(this.root)) {
      throw new DefinitionError(
        "on: the command must be a command's path, this application's parser, or one that addParser returned for it",
      );
    }
    this.byPath.set(this.pathOf(command), handler);
  }

  /** The handler of `command`, or else the nearest one above it. */
  find(command: Command): Handler | undefined {
    const own = this.byPath.get(this.pathOf(command));
    return own ?? (command === this.root ? undefined : command.parent && this.find(command.parent));
  }

  /** Checks the paths again, now that a command line has had lazy commands defined. */
  checkPaths(): void {
    for (const path of this.byPath.keys()) this.checkPath(path);
  }

  private pathOf(command: Command): string {
    const below = command.lineage.slice(this.root.lineage.length);
    return below.map(({ name }) => name).join(' ');
  }

  /** Follows `path` as far as the commands are defined, and defines none. */
  private checkPath(path: string, parent = this.root): void {
    const isUndefined = parent.lazy !== undefined && !parent.lazy.isDone;
    if (isUndefined || path === this.pathOf(parent)) return;
    const next = parent.children.find((child) => `${path} `.startsWith(`${this.pathOf(child)} `));
    if (next) return this.checkPath(path, next);
    const known = parent.children.map((child) => `'${this.pathOf(child)}'`);
    const fix =
      known.length > 0 ? `use one of ${known.join(', ')}` : `'${parent.prog}' has no commands`;
    throw new DefinitionError(`on: unknown command '${path}'; ${fix}`);
  }
}
