export * from 'optics-ts';
