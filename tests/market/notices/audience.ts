export default {
  anyone: ['listDemoMail'],
  signedIn: [
    'countUnreadNotices',
    'getMailPreferences',
    'listNotices',
    'markNoticesRead',
    'openNotice',
    'setMailPreferences',
  ],
};
