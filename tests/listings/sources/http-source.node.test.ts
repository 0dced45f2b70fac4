import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { httpSource } from '../../../src/listings/index.js';
import { abandoned, gate, serve } from '../../server/serve.js';

const endpoint = 'https://homes.example/api/search';
const empty = { total: 0, page: 1, items: [] };
const status = (code, headers, body = {}) => Response.json(body, { status: code, headers });

/** A source whose server gives these replies in turn, and the requests that it got. */
function scripted(replies, options, url = endpoint) {
  const requests = [];
  const fetch = async (address, init) => {
    const reply = replies[requests.push(new Request(address, init)) - 1];
    if (reply instanceof Error) throw reply;
    return reply instanceof Response ? reply : Response.json(reply);
  };
  return { requests, source: httpSource(url, { retryDelay: 0, fetch, ...options }) };
}

describe('httpSource requests', () => {
  it('sends equal queries to one address, after the endpoint’s own parameters', async () => {
    const { source, requests } = scripted([empty, empty, empty], {}, `${endpoint}?site=a#top`);
    await source.search({ maxPrice: 5, city: ['A&B', 'C'] });
    await source.search({ city: ['A&B', 'C'], maxPrice: 5 });
    await source.search({});
    const full = `GET ${endpoint}?site=a&city=A%26B&city=C&max-price=5`;
    assert.deepEqual(
      requests.map(({ method, url }) => `${method} ${url}`),
      [full, full, `GET ${endpoint}?site=a`],
    );
  });

  it('sends headers, and asks a function for them each time', async () => {
    let token = 0;
    const { source, requests } = scripted([empty, empty], {
      headers: async () => ({ 'x-token': `${++token}` }),
    });
    await source.search({});
    await source.search({});
    assert.deepEqual(
      requests.map(({ headers }) => headers.get('x-token')),
      ['1', '2'],
    );
  });

  it('names a bad argument', () => {
    assert.throws(() => httpSource(), /URL of an endpoint/);
    assert.throws(() => httpSource(endpoint, { timeout: 0 }), /timeout must be a number from 1/);
    assert.throws(() => httpSource(endpoint, { retries: NaN }), /retries must be a number from 0/);
  });

  it('closes the connection on abort, with the signal’s reason', async (t) => {
    const arrived = gate();
    const { url } = await serve((request) => (arrived.open(request), new Promise(() => {})), t);
    const visitor = new AbortController();
    const search = httpSource(url).search({}, visitor);
    const request = await arrived.opened;
    visitor.abort(new Error('Moved on'));
    await assert.rejects(search, /Moved on/);
    await abandoned(request);
  });

  it('times out on a reply whose body never ends', async () => {
    const fetch = async (_, { signal }) =>
      new Response(
        new ReadableStream({ start: (body) => (signal.onabort = () => body.error(signal.reason)) }),
      );
    await assert.rejects(httpSource(endpoint, { fetch, timeout: 1, retries: 0 }).search({}), {
      code: 'timeout',
    });
  });
});

describe('httpSource retries', () => {
  it('tries again after passing failures, a bounded number of times', async () => {
    const failures = () => [new TypeError('fetch failed'), status(429), status(503), empty];
    assert.deepEqual(await scripted(failures(), { retries: 3 }).source.search({}), empty);
    const { source, requests } = scripted(failures());
    await assert.rejects(source.search({}), { name: 'SourceError', code: 'status', status: 503 });
    assert.equal(requests.length, 3);
  });

  it('gives a refusal’s reason at once, and keeps a crash’s text from the visitor', async () => {
    const search = (code) => scripted([status(code, {}, { error: 'Why.' }), empty]).source.search({});
    await assert.rejects(search(400), { message: 'The search server answered 400. Why.' });
    await assert.rejects(search(500), { message: 'The search server answered 500.' });
  });

  const settle = () => new Promise(setImmediate);

  for (const retryAfter of ['3', new Date(3000).toUTCString()]) {
    it(`waits for Retry-After: ${retryAfter}`, async (t) => {
      t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
      const { source, requests } = scripted([status(429, { 'retry-after': retryAfter }), empty]);
      const search = source.search({});
      await settle();
      t.mock.timers.tick(2999);
      await settle();
      assert.equal(requests.length, 1);
      t.mock.timers.tick(1);
      assert.deepEqual(await search, empty);
    });
  }

  it('fails at once when told to wait too long', async () => {
    const { source } = scripted([status(503, { 'retry-after': '3600' }), empty]);
    await assert.rejects(source.search({}), { status: 503, retryAfter: 3_600_000 });
  });

  it('can be aborted while it waits', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const { source, requests } = scripted([status(503, { 'retry-after': '5' }), empty]);
    const visitor = new AbortController();
    const search = source.search({}, visitor);
    await settle();
    visitor.abort();
    await assert.rejects(search, { name: 'AbortError' });
    assert.equal(requests.length, 1);
  });
});

describe('httpSource replies', () => {
  const one = { total: 1, page: 1, items: [{ id: 'a' }] };
  for (const [reply, fault] of [
    [new Response('<!doctype html>'), /not a JSON object/],
    [new Response('{"total":1,"ite'), /not a JSON object/],
    [[], /not a JSON object/],
    [{ ...one, total: '1' }, /"total"/],
    [{ ...one, total: -1 }, /"total"/],
    [{ ...one, page: 0 }, /"page"/],
    [{ ...one, items: {} }, /"items"/],
    [{ ...one, items: [null] }, /no id/],
    [{ ...one, total: 2, items: [{ id: 'a' }, { id: 'a' }] }, /share an id/],
    [{ ...one, total: 0 }, /more homes/],
  ]) {
    it(`rejects ${JSON.stringify(reply)}`, () =>
      assert.rejects(scripted([reply]).source.search({}), { code: 'malformed', message: fault }));
  }

  it('makes listings safe, and resolves their links against the endpoint', async () => {
    const given = {
      id: 7,
      url: 'javascript:alert(1)',
      images: ['data:text/html,x', '../7.jpg'],
      description: '<p>Sunny</p><script>alert(1)</script>',
      price: 'cheap',
      owner: 'private',
    };
    const { items } = await scripted([{ ...one, items: [given] }]).source.search({});
    assert.deepEqual(items, [{ id: '7', images: ['https://homes.example/7.jpg'], description: 'Sunny' }]);
  });

  it('leaves out faulty facets, and keeps the rest', async () => {
    const city = [{ value: 'Ávila', count: 1 }];
    const price = { min: 1, max: 2 };
    const facets = { city, region: [null], type: 3, bedrooms: city, ranges: { price, area: { min: 'x' } } };
    const result = await scripted([{ ...one, facets }]).source.search({});
    assert.deepEqual(result.facets, { city, ranges: { price } });
  });

  it('asks for a capped number of pins, and checks them', async () => {
    const pins = [{ id: 'a', latitude: 1, longitude: 2 }];
    const { source, requests } = scripted([
      { total: 9, pins },
      { total: 1, pins: [{ id: 'a' }] },
    ]);
    assert.deepEqual(await source.locate({ page: 3, offer: 'sale' }), { total: 9, unplaced: 0, pins });
    assert.equal(requests[0].url, `${endpoint}?offer=sale&pins=10000`);
    await assert.rejects(source.locate({}), /no position/);
  });

  it('says so when a server has no pins', () =>
    assert.rejects(scripted([one]).source.locate({}), { code: 'unsupported' }));
});
