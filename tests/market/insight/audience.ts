export default {
  participant: ['getOwnInsight'],
  marketReader: ['calculateWhatIf', 'requestWhatIf'],
};
