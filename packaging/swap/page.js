// A rest client as a page has it, bundled. `report` and `origin` come from the test.
const client = require('rest')
  .wrap(require('rest/interceptor/mime'), { mime: 'application/json' })
  .wrap(require('rest/interceptor/pathPrefix'), { prefix: origin })
  .wrap(require('rest/interceptor/template'))
  .wrap(require('rest/interceptor/hateoas'))
  .wrap(require('rest/interceptor/location.js'))
  .wrap(require('rest/interceptor/errorCode'));

report(client({ path: '/notes/{id}', params: { id: 7 }, entity: { text: 'é' } }).entity());
