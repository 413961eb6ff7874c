// These addresses are only judged. Nothing is sent.
import { isPublicAddress } from '@shallot/middleware/guard';

const list = (text) => text.trim().split(/\s+/);

const SPECIAL_V4 = list(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.254 168.63.129.16
  169.254.0.1 172.16.0.0 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1 192.168.0.1 198.18.0.0 198.19.255.255
  198.51.100.1 203.0.113.1 224.0.0.1 239.255.255.255 240.0.0.1 255.255.255.255`);
const PUBLIC_V4 = list(
  '1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255',
);
const EMBEDDINGS = ['', '::ffff:', '0:0:0:0:0:FFFF:', '64:ff9b::', '2600::5efe:', '2600::200:5efe:'];

test.each(EMBEDDINGS)('an IPv4 address after "%s" is judged as itself', (prefix) => {
  expect(SPECIAL_V4.filter((address) => isPublicAddress(prefix + address))).toEqual([]);
  expect(PUBLIC_V4.filter((address) => !isPublicAddress(prefix + address))).toEqual([]);
});

test('the special ranges of IPv6 are not public', () => {
  const special =
    list(`:: ::1 0:0:0:0:0:0:0:1 ::7f00:1 ::127.0.0.1 ::1.0.0.1 ::ffff:7f00:1 ::ffff:0:7f00:1 64:ff9b::a00:1
    64:ff9b:1::100:1 100::1 2001::1 2001:2::1 2001:10::1 2001:db8::1 2002:7f00:1:: 3fff::1 4000::1 5f00::1 fc00::1
    fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1`);
  expect(special.filter(isPublicAddress)).toEqual([]);
  expect(list('2001:200::1 2600::1 2a00:1:2:3:4:5:6:7').filter(isPublicAddress)).toHaveLength(3);
});

test('what is no address in standard form is not public', () => {
  expect(
    ['', 'example.com', '010.0.0.1', '0x1.0.0.1', '1.1', '16777217', ' 1.0.0.1', '[2600::1]'].filter(isPublicAddress),
  ).toEqual([]);
});
