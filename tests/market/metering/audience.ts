export default {
  participant: [
    ...['listOwnPoints', 'getPointReadings', 'downloadOwnReadings', 'downloadPointReadings'],
    ...['listUploads', 'getUpload', 'getOriginal', 'getTemplate'],
  ],
  trader: [
    'checkUploader',
    'receiveUpload',
    'mapUpload',
    'previewUpload',
    'requestSave',
    'saveUpload',
    'discardUpload',
  ],
};
