export default { globalSetup: './notes-api.js', use: { baseURL: process.env.NOTES_URL } };
