export default { participant: ['downloadFees', 'getFees'], neighbour: ['getBorderIncome'] };
