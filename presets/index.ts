import seir from './epidemics/seir.json';
import sir from './epidemics/sir.json';
import sis from './epidemics/sis.json';
import malthus from './one-population/malthus.json';
import verhulst from './one-population/verhulst.json';
import competition from './species/competition.json';
import lotkaVolterra from './species/lotka-volterra.json';
import volterraCompetition from './species/volterra-competition.json';
import volterraFishing from './species/volterra-fishing.json';

const BY_TOPIC = {
  epidemics: { sir, sis, seir },
  'one-population': { malthus, verhulst },
  species: {
    'lotka-volterra': lotkaVolterra,
    'volterra-fishing': volterraFishing,
    'volterra-competition': volterraCompetition,
    competition,
  },
};

export type Topic = keyof typeof BY_TOPIC;

export interface Preset {
  id: string;
  topic: Topic;
  /** The model file's JSON. */
  file: unknown;
}

export const PRESETS: readonly Preset[] = Object.entries(BY_TOPIC).flatMap(([topic, files]) =>
  Object.entries(files).map(([id, file]) => ({ id, topic: topic as Topic, file })),
);
