import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { providePdfLens, withHttpClient } from 'ngx-pdf-lens';
import { catchError } from 'rxjs';
import { open, render, until } from '../../test/harness';
import { MiB, report, serve } from '../../test/quirky-server';

describe('loading through HttpClient', () => {
  const providers = providePdfLens({}, withHttpClient());

  it('lets an interceptor refresh a token, with ranges', async () => {
    const ranges: (string | null)[] = [];
    let token = 'stale';
    const signIn = (request, next) => {
      ranges.push(request.headers.get('Range'));
      const send = () => next(request.clone({ setHeaders: { Authorization: token } }));
      return send().pipe(
        catchError(() => {
          token = 'fresh';
          return send();
        }),
      );
    };
    TestBed.configureTestingModule({ providers: [provideHttpClient(withInterceptors([signIn]))] });
    const server = await serve(report(9 * MiB), { token: 'fresh', holdAt: MiB });
    const view = await open(server.url, '[options]="{ prefetch: false }"', {}, { providers });
    token = 'stale';
    view.viewer.pages.goTo(15);
    await view.painted(15);
    expect(ranges.length).toBeGreaterThan(2);
    expect(ranges.slice(1)).not.toContain(null);
    expect(view.errors).toEqual([]);
  });

  for (const [query, code] of [
    ['status=404', 'not-found'],
    ['fault=drop', 'network'],
  ]) {
    it(`reports ${code}`, async () => {
      const view = render(`<pdf-viewer src="/fixtures/pages-3.pdf?${query}" />`, {}, { providers });
      expect((await until(() => view.errors[0])).code).toBe(code);
    });
  }
});
