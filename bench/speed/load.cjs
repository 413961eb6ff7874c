// Prints the milliseconds it takes to require the packages named on the command line.
const before = performance.now();
for (const name of process.argv.slice(2)) require(name);
const taken = performance.now() - before;
console.log(String(taken));
