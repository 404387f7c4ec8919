import { generateClient } from './run-tool';

generateClient();
