/** The areas of the FIX session layer's rules, which every FIX venue shares. */
export const FIX_AREAS = {
  'FIX-LOGON': 'FIX logon and logout',
  'FIX-FRAME': 'FIX framing',
  'FIX-HDR': 'FIX header',
  'FIX-BEAT': 'FIX heartbeats',
  'FIX-SEQ': 'FIX sequence numbers',
  'FIX-VAL': 'FIX validation',
};
