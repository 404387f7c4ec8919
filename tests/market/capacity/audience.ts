export default {
  neighbour: ['answerNtc'],
};
