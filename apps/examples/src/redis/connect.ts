import { createClient, type RedisClientType } from 'redis';

/**
 * A client whose commands fail once Redis is gone, or has been silent for five seconds. By default they would
 * wait for it to return, perhaps for ever, and perhaps without the keys that it had.
 */
export async function connect(url: string): Promise<RedisClientType> {
  const redis: RedisClientType = createClient({
    url,
    socket: { reconnectStrategy: false, socketTimeout: 5000 },
    // Keeps an idle connection from counting as a silent one.
    pingInterval: 1000,
  });
  // The commands are rejected with the same error, but an event with no listener would end the process.
  redis.on('error', () => {});
  return redis.connect();
}
