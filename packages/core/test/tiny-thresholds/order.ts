export default {
  '../src/order/thresholds.js': {
    RADIX_LENGTH: 3,
    WIDE_RADIX_LENGTH: 8,
    CROWDED_LENGTH: 5,
    RADIX_ROUNDS: 2,
    TUPLE_LENGTH: 2,
    COLLATED_LENGTH: 4,
    NODE_SIZE: 4,
  },
};
