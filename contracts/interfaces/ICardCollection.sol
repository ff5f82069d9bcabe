// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardBatchMinting} from "./ICardBatchMinting.sol";
import {ICardDesigns} from "./ICardDesigns.sol";
import {ICardErrors} from "./ICardErrors.sol";
import {ICardFiltering} from "./ICardFiltering.sol";
import {ICardHolding} from "./ICardHolding.sol";
import {ICardMetadata} from "./ICardMetadata.sol";
import {ICardMinters} from "./ICardMinters.sol";
import {ICardMinting} from "./ICardMinting.sol";
import {ICardRoyalties} from "./ICardRoyalties.sol";
import {ICardSupply} from "./ICardSupply.sol";

/// @title Cards that remember how long they have been kept
/// @notice A collection is also an ERC-721 with Metadata, and has OpenZeppelin's `Ownable2Step` and
/// `Multicall`; reach those through their own types. It can't be upgraded.
interface ICardCollection is
    ICardBatchMinting,
    ICardMinting,
    ICardMinters,
    ICardSupply,
    ICardHolding,
    ICardFiltering,
    ICardRoyalties,
    ICardDesigns,
    ICardMetadata,
    ICardErrors
{
    /// @notice The collection is set up already, or is the implementation behind the clones.
    error AlreadyInitialized();

    /// @notice A collection needs a name.
    error EmptyCollectionName();

    /// @notice Sets up a new clone, with `creator` as its owner and first minter. The factory calls it.
    /// @param collectionName From 1 to 128 bytes.
    /// @param collectionSymbol At most 32 bytes.
    function initialize(
        string calldata collectionName,
        string calldata collectionSymbol,
        address creator,
        address firstRenderer
    ) external;
}
