// The parts of the add-ons that an ordinary run does not need, as parts.js has them for the core.

/** The folders of each part, by add-on. */
export const ADD_ON_PARTS = {
  app: {
    commands: ['app/built-ins/commands/'],
    errors: ['app/error-report/'],
    formatting: ['app/formatting/'],
    progress: ['app/progress/'],
    prompts: ['app/prompts/'],
  },
  completion: {
    requests: ['completion/candidates/', 'completion/requests/', 'completion/syntax/'],
    scripts: ['completion/scripts/'],
  },
};
