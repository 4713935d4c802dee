export * from 'happy-dom';
