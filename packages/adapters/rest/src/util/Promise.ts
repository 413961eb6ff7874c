export = Promise;
