export const gallery = {
  library: {
    menu: 'Models',
    yours: 'Your models',
    none: 'Models that you edit are kept here, in this browser.',
    examples: 'Examples',
    current: 'open now',
    remove: (title: string) => `Delete “${title}”`,
    removed: (title: string) => `Deleted “${title}”.`,
    unreadable: 'A model that cannot be read',
    copyOf: (title: string) => `${title} (copy)`,
    notLoaded: 'The examples could not be fetched. Check the connection, then reload the page.',
  },
  topics: {
    epidemics: 'Epidemics',
    'one-population': 'One population',
    species: 'Species together',
    delay: 'Delay and memory',
    discrete: 'Step by step',
    plane: 'The plane',
    space: 'Space',
  },
};
