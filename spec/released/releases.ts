export interface Release {
  version: string;
  commit: string;
}

/** Oldest first. A new release needs a line here, and nothing else. */
export const RELEASES: Release[] = [
  { version: '0.1.0', commit: '66ab6cfde9f8f90e1107c8bd25e664abd7190c97' },
  { version: '0.2.0', commit: '61a222d2bebb4eac03f4e096e6363b6f80037174' },
];
