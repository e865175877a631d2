// Imported first: some peers read this as they load, and drop their development checks.
process.env.NODE_ENV = 'production'
