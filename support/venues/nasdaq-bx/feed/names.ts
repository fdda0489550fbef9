export const SOUPBINTCP = 'soupbintcp';
export const MOLDUDP64 = 'moldudp64';
export const MOLDUDP64_REQUEST = 'moldudp64-request';
