// A TCP proxy that stands for a reader's line. Its connections share the bandwidth evenly.
import { connect, createServer } from 'node:net';

/** In bytes: about one packet. */
const PACKET = 1500;
const TICK_MS = 2;

/** Sends the packets that wait for the line, one of each connection in turn. */
function share(connections, bytesPerMs, oneWay) {
  let credit = 0;
  let lastTick = performance.now();
  return setInterval(() => {
    const now = performance.now();
    credit += (now - lastTick) * bytesPerMs;
    lastTick = now;
    while (credit > 0) {
      const connection = [...connections].find(({ packets }) => packets.length);
      if (!connection) {
        credit = 0;
        break;
      }
      const packet = connection.packets.shift();
      credit -= packet.length;
      setTimeout(() => connection.browser.write(packet), oneWay);
      connections.delete(connection);
      connections.add(connection);
    }
  }, TICK_MS);
}

/** The same server, over a line of so many Mbit/s and with a round trip of so many milliseconds. */
export async function behindSlowLine(server, { megabits, roundTrip }) {
  const oneWay = roundTrip / 2;
  const connections = new Set();
  const proxy = createServer({ noDelay: true }, (browser) => {
    const upstream = connect({ host: '127.0.0.1', port: new URL(server.origin).port, noDelay: true });
    const connection = { browser, packets: [] };
    connections.add(connection);
    // The handshake takes a round trip of its own.
    const openAt = performance.now() + roundTrip;
    browser.on('data', (request) => {
      const wait = Math.max(0, openAt - performance.now()) + oneWay;
      setTimeout(() => upstream.write(request), wait);
    });
    upstream.on('data', (data) => {
      for (let start = 0; start < data.length; start += PACKET)
        connection.packets.push(data.subarray(start, start + PACKET));
    });
    // A download that the browser ends goes on until the server hears of it.
    const end = () => {
      connections.delete(connection);
      upstream.destroy();
    };
    browser.on('close', () => setTimeout(end, oneWay));
    for (const socket of [browser, upstream]) socket.on('error', () => browser.destroy());
  });
  const timer = share(connections, (megabits * 1e6) / 8 / 1000, oneWay);
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  const close = () => {
    clearInterval(timer);
    proxy.close();
  };
  return { ...server, origin: `http://127.0.0.1:${proxy.address().port}`, close };
}
