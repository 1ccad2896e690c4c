import { z } from 'zod';

// Zod compiles schemas with eval where it can, and the page's security policy forbids even trying.
z.config({ jitless: true });
