export default { dispatcher: ['cancelStudy', 'startStudy', 'uploadGridModel'] };
