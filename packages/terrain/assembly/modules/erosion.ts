export { chooseChannels } from '../channels';
export { measureGround } from '../ground';
export { forgetPlots } from '../plots';
