// Starts WebKitGTK for Karma, through its WebDriver and on a screen of its own.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createServer } = require('node:net');
const { setTimeout: pause } = require('node:timers/promises');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves once the browser has a window. `end` closes it, with its driver and its screen. */
async function startWebKit(driverPath) {
  const port = await freePort();
  const args = ['-a', '-s', '-screen 0 1600x1300x24', driverPath, '--host=127.0.0.1', `--port=${port}`];
  // In a process group of its own, since xvfb-run does not pass signals on.
  const driver = spawn('xvfb-run', args, {
    detached: true,
    stdio: 'ignore',
    env: {
      ...process.env,
      // Without a GPU, compositing goes through a software OpenGL that takes both cores.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      // Jasmine finds a spec's file by counting stack frames, which tail calls drop.
      JSC_useTailCalls: '0',
    },
  });
  await once(driver, 'spawn');
  const isRunning = () => driver.exitCode === null && driver.signalCode === null;
  const end = () => isRunning() && process.kill(-driver.pid);
  process.once('exit', end);

  const send = async (path, body) => {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`WebKitWebDriver: ${value.error}. ${value.message}`);
    return value;
  };
  while (!(await send('status').catch(() => null))) {
    if (!isRunning()) throw new Error(`${driverPath} ended before it listened.`);
    await pause(100);
  }
  const { sessionId } = await send('session', { capabilities: {} });
  const command = (name, body) => send(`session/${sessionId}/${name}`, body);
  await command('window/rect', { width: 1500, height: 1200 });
  return { command, end };
}

function WebKitLauncher(decorate, logger) {
  decorate(this);
  this.name = 'WebKit';
  // Karma's own listeners would start a program by its path.
  this.removeAllListeners('start');
  this.removeAllListeners('kill');
  let starting;
  this.on('start', (url) => {
    starting = startWebKit(process.env.WEBKIT_DRIVER);
    starting
      .then(({ command }) => command('url', { url }))
      .catch((error) => {
        logger.create('launcher').error(error.message);
        this._done('failure');
      });
  });
  this.on('kill', (done) => {
    void Promise.resolve(starting)
      .then((browser) => browser?.end())
      .catch(() => undefined)
      .then(() => this._done())
      .then(done);
  });
}
WebKitLauncher.$inject = ['baseBrowserDecorator', 'logger'];

module.exports = { startWebKit, WebKitLauncher };
