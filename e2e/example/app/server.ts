import { app } from './app.js';
import { connect } from './models.js';

const port = Number(process.env.PORT ?? 3000);

await connect();
app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Noticeboard is at http://127.0.0.1:${port}`);
});
